import { configureStore } from '@reduxjs/toolkit';

export const makeStore = (reducer) => configureStore({ reducer });
