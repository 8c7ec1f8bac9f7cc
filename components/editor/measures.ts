// In pixels. code.module.css repeats them, so that nothing moves when Monaco replaces the plain text.
export const FONT_SIZE = 13;
export const LINE_HEIGHT = 20;
export const PADDING = 8;

export const middleOfLine = (line: number) => PADDING + (line - 0.5) * LINE_HEIGHT;
