/** @Debuggable({ isSingleton: true }) */
class Child {
  items = [];
  user?: string = undefined;
  login(user) { this.user = user; }
  logout() { delete this.user; }
}

/** @Debuggable({ isSingleton: true }) */
class Parent {
  child = new Child();
  add(item) { this.child.items.push(item); }
  replace(item) { this.child.items[0] = item; }
  reset() { this.child.items = []; }
}

export default (effect) => {
  const parent = new Parent();
  parent.add(1);
  parent.replace(2);
  parent.reset();
  parent.child.login('ann');
  parent.child.logout();
  effect(Object.keys(parent.child));
  parent.child.login('ann');
};

/* log
1 Parent add(1)
2<1 Child items: [1]
3 Parent replace(2)
4<3 Child items: [2]
5 Parent reset()
6<5 Child items: []
7 Child login(ann)
8<7 Child user: ann
9 Child logout()
10<9 Child user: [removed]
11 Child login(ann)
12<11 Child user: ann
*/
