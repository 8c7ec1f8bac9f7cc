export interface ImageView {
  isColor: boolean;
}

declare module "../core/objects" {
  interface Kinds {
    VkImageView: ImageView;
  }
}
