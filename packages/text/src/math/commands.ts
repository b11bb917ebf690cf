/** What people bring from gensymb, siunitx, bm, physics and the astronomy journals' styles. */
export const MACROS: Record<string, string | [string, number]> = {
  degree: "{°}",
  textdegree: "{°}",
  celsius: "{°}\\mathrm{C}",
  AA: "\\mathrm{Å}",
  angstrom: "\\mathrm{Å}",
  micro: "\\mathrm{µ}",
  textmu: "\\mathrm{µ}",
  ohm: "\\mathrm{Ω}",
  permil: "{‰}",
  perthousand: "{‰}",
  sun: "{\\odot}",
  earth: "{\\oplus}",
  arcmin: "{}'",
  arcsec: "{}''",
  coloneqq: "\\mathrel{≔}",
  bm: ["\\boldsymbol{#1}", 1],
  mathdefault: ["\\mathrm{#1}", 1],
  mathregular: ["\\mathrm{#1}", 1],
  abs: ["\\left|#1\\right|", 1],
  norm: ["\\left\\|#1\\right\\|", 1],
  dd: "\\mathrm{d}",
  sgn: "\\operatorname{sgn}",
  erf: "\\operatorname{erf}",
  sech: "\\operatorname{sech}",
  Tr: "\\operatorname{Tr}",
};

/** Commands and environments that load, link, style or number, or that need a page to lay out on. */
export const REFUSED = `require usepackage input include includegraphics href url style class cssId data mmlToken label
  ref eqref refeq tag hsize sideset fcolorbox alignat alignat* alignedat xalignat xalignat* xxalignat`.split(/\s+/);
