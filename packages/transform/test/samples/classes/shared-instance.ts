const instances = new Map();
class Service {
  constructor() {
    if (!instances.has(new.target)) instances.set(new.target, this);
    return instances.get(new.target);
  }
}

/** @Debuggable */
class Settings extends Service {
  theme = 'light';
}

export default (effect) => {
  effect(new Settings() === new Settings());
  instances.get(Settings).theme = 'dark';
};

/* log
1 Settings theme: dark
*/
