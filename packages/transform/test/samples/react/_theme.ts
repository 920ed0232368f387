import { createContext, useContext } from 'react';

const Theme = createContext('dark');

export const useTheme = () => useContext(Theme);
