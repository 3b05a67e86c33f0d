import { createContext } from 'react';

export const DefaultsContext = createContext({});
