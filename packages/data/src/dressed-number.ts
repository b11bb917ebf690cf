interface Undressed {
  /** With only a sign, points, commas and an exponent left. The text as it was, if it is not such a number. */
  digits: string;
  /** The percent or currency sign that it had. */
  symbol?: string;
}

const CURRENCY = "(?:US|[ACRS]|AU|CA|NZ|HK)?\\$|[€£¥₹₩₽₺₪฿₫₴¢]|USD|EUR|GBP|JPY|CHF|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN";
const NUMBER = "[\\d.,](?:[\\d.,'’\\s]*[\\d.,])?";
const DRESSED = `^([+-]?)\\s?(?:(${CURRENCY}|%)\\s*)?([+-]?)(${NUMBER})(?:[eEdD]([+-]?\\d+))?(-?)\\s*(${CURRENCY}|[%‰]|kr\\.?|zł|Kč)?$`;
const SPACED = /^[1-9]\d{0,2}(?:['’\s]\d{3})+(?:[.,]\d*)?$/;
/** No currency starts like this. */
const WORD = /^(?:[a-z]|[A-Z][a-z\d_])/;
/** In characters: enough for every digit of any float. */
export const LONGEST_NUMBER = 1100;
let dressed: RegExp | undefined;

/** Takes off what people and spreadsheets put round a number: `($1 234.50)`, `12 %`, `−3`, `5-`, `1D3`. */
export function undress(text: string): Undressed {
  if (text.length > LONGEST_NUMBER || WORD.test(text)) return { digits: text };
  if (/^[\d.,]*$/.test(text) || !/[\d０-９]/.test(text)) return { digits: text };
  const signed = text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–‐‑]/g, "-")
    .replace(/^([^\d()-]*)\((.+)\)([^\d()]*)$/, "-$1$2$3");
  dressed ??= new RegExp(DRESSED);
  const match = dressed.exec(signed);
  if (!match) return { digits: text };
  const [, outerSign, before, innerSign, number, exponent, lastSign, after] = match;
  const sign = outerSign + innerSign + lastSign;
  const bare = SPACED.test(number) ? number.replace(/['’\s]/g, "") : number;
  // `65-` is an age group; a minus comes last only after a ledger's decimals.
  if (sign.length > 1 || (before && after) || (lastSign && !/[.,]/.test(number))) return { digits: text };
  return { digits: `${sign}${bare}${exponent ? `e${exponent}` : ""}`, symbol: before ?? after };
}
