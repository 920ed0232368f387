const _db = 'mine';
const _db1Frame = 'also mine';

/** @Debuggable */
class Names {
  #_dbBuilt = 0;
  _dbSite = 0;
  run(_dbError, _dbValue) {
    const _dbFrame = this.#_dbBuilt++ + this._dbSite++;
    return [_db, _db1Frame, _dbFrame, _dbError, _dbValue];
  }
}

export default (effect) => effect(new Names().run(1, 2));

/* log
1 Names run(1, 2) ⇒ ["mine", "also mine", 0, 1, 2]
2<1 Names #_dbBuilt: 1
3<1 Names _dbSite: 1
*/
