import { createContext, useContext } from 'react';

/** While a handle is dragged its plot keeps its axes still, or the point would slide from under the pointer. */
export const HoldAxesContext = createContext<(hold: boolean) => void>(() => {});

export const useHoldAxes = () => useContext(HoldAxesContext);
