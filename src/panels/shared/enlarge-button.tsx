export const EnlargeButton = () => null;
