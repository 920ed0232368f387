/** @Debuggable */
class Ticket {
  id = '';
  state = 'new';
  issue() {
    this.id = 'A7';
    Object.defineProperty(this, 'id', { writable: false });
  }
}

export default (effect) => {
  const ticket = new Ticket();
  effect(Object.getOwnPropertyDescriptors(ticket), Reflect.getOwnPropertyDescriptor(ticket, 'id'));
  ticket.issue();
  effect(ticket.id, Reflect.set(ticket, 'id', 'B8'), Object.getOwnPropertyDescriptor(ticket, 'id'));
  Object.defineProperty(ticket, 'id', { writable: true });
  ticket.id = 'C9';
  Reflect.defineProperty(ticket, 'state', { value: 'open' });
  Object.defineProperties(ticket, { state: { enumerable: false } });
  ticket.state = 'done';
  effect({ ...ticket }, ticket.state);

  const copy = Object.defineProperties({} as any, Object.getOwnPropertyDescriptors(ticket));
  ticket.id = 'D1';
  effect(copy.id);

  const frozen = Object.freeze(new Ticket());
  effect(Reflect.set(frozen, 'id', 'x'), Object.isFrozen(frozen), Object.getOwnPropertyDescriptors(frozen));
  // Through an alias, as a library that the transform has not seen would.
  const { seal } = Object;
  const sealed = seal(new Ticket());
  sealed.id = 'E2';
  effect(Object.isSealed(sealed), Object.isFrozen(sealed), Object.isFrozen(Object.freeze(sealed)), sealed.id);

  const taken = new Ticket();
  Object.defineProperty(taken, 'id', { get: () => 'computed' });
  effect(taken.id);
};

/* log
1 Ticket issue()
2<1 Ticket id: A7
3 Ticket id: C9
4 Ticket state: open
5 Ticket state: done
6 Ticket id: D1
7 Ticket#2 id: E2
[Debuggable] Ticket.id is no longer logged, since other code has made it an accessor. If a state library did that, mark the subclass that calls it, or the value that it returns.
*/
