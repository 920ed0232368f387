/** @Debuggable */
async function upload(file) {
  /** @Debuggable */
  let progress = 0;
  for (const sent of [1, 2]) progress = await sent;
  return `${file} ${progress}`;
}

/** @Debuggable ({ name: 'Maths' }) */
const sum = (a, b) => {
  /** @Debuggable */
  let total = a;
  total += b;
  return total;
};

export default async (effect) => effect(await upload('f'), sum(1, 2));

/* log
1 upload upload(f) ⇒ f 2
2<1 upload#2 progress: 1
3<1 upload#2 progress: 2
4 Maths sum(1, 2) ⇒ 3
5<4 sum total: 3
*/
