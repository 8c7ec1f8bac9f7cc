export { EditorPane } from "../editor/EditorPane";
export { PicturePane } from "./PicturePane";
