const page = new EventTarget();
const throttle = (action) => () => action();

/** @Debuggable */
class Dialog {
  count = 0;
  destroy = throttle(() => this.count++);
  constructor(readonly close: () => void) {
    page.addEventListener('hide', this.destroy);
  }
  detach() {
    page.removeEventListener('hide', this.destroy);
  }
}

export default (effect) => {
  const onClose = () => {};
  const dialog = new Dialog(onClose);
  dialog.detach();
  page.dispatchEvent(new Event('hide'));
  effect(dialog.count, dialog.close === onClose);
};

/* log
1 Dialog detach()
*/
