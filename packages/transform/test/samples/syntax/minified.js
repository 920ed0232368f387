/**@Debuggable*/class A{v=0;#p=[];m(a){if(a)return"s";this.#p.push(1);return[this.v++]}async n(){return await(this.v=5),await!0}*g(){yield;yield*[1];yield-1}e(){}}
/**@Debuggable*/let x=0;export default async e=>{let a=new A;switch(1){case[x]=[1]:}e(a.m(1),a.m(),await a.n(),[...a.g()],a.e(),typeof(x=2),void[x++])}

/* log
1 x x: 1
2 A m(1) ⇒ s
3 A m() ⇒ [0]
4<3 A #p: [1]
5<3 A v: 1
6 A n() ⇒ true
7<6 A v: 5
8 A g() ⇒ ended
9 A e()
10 x x: 2
11 x x: 3
*/
