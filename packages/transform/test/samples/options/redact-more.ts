// options: {"redact": ["ssn"]}
/** @Debuggable */
const person = { userSSN: '', password: '', lesson: '' };

export default () => {
  person.userSSN = person.password = person.lesson = 'x';
};

/* log
1 person lesson: x
2 person password: [redacted]
3 person userSSN: [redacted]
*/
