// options: {"redact": false}
/** @Debuggable */
const person = { password: '', /** @Redact */ pin: '' };

export default () => {
  person.password = person.pin = 'x';
};

/* log
1 person pin: [redacted]
2 person password: x
*/
