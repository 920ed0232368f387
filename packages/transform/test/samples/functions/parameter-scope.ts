const limit = 10;
const field = 'id';

/** @Debuggable */
const page = ({ size = limit, [field]: id }) => {
  const limit = size * 2;
  const field = 'other';
  return [limit, field, id];
};

export default (effect) => effect(page({ id: 1 }));

/* log
1 page page(…) ⇒ [20, "other", 1]
*/
