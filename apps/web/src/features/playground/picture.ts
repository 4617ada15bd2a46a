/** A view that can be exported as an image. */
export interface Picture {
  toPng(): Promise<Blob>;
}

/** A colour or font of the current theme, for drawing where CSS does not reach. */
export function themeValue(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Draws on the theme's background, since a transparent picture is unreadable in the other theme. */
export function drawPng(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) {
    context.fillStyle = themeValue("surface");
    context.fillRect(0, 0, width, height);
    draw(context);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The browser could not make the picture.")))),
  );
}

export function shorten(text: string, length: number): string {
  return text.length > length
    ? `${[...text]
        .slice(0, length - 1)
        .join("")
        .trimEnd()}…`
    : text;
}
