export const STATE = /* css */ ``;
