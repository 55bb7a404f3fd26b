export const PapersPage = () => null;
