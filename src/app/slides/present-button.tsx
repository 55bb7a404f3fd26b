export const PresentButton = () => null;
