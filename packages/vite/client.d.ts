/** What importing a spec gives. */
interface PlotwrightFigure {
  /** Ready to be put in a page. */
  readonly svg: string;
  /** Present if the plugin's `dark` option is set. */
  readonly darkSvg?: string;
  readonly alt: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
}

declare module "*.plot.yaml" {
  const figure: PlotwrightFigure;
  export default figure;
}
declare module "*.plot.yaml?url" {
  const url: string;
  export default url;
}
declare module "*.plot.yaml?dark&url" {
  const url: string;
  export default url;
}

declare module "*.plot.yml" {
  const figure: PlotwrightFigure;
  export default figure;
}
declare module "*.plot.yml?url" {
  const url: string;
  export default url;
}
declare module "*.plot.yml?dark&url" {
  const url: string;
  export default url;
}

declare module "*.plot.json" {
  const figure: PlotwrightFigure;
  export default figure;
}
declare module "*.plot.json?url" {
  const url: string;
  export default url;
}
declare module "*.plot.json?dark&url" {
  const url: string;
  export default url;
}
