export const SceneMenu = () => null;
