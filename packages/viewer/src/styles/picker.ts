export const PICKER = /* css */ ``;
