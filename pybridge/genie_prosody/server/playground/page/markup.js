// Writing the user's choices into the text, as the markup that the command line takes too.
// Spans count code points.

const LABEL = /^(none|[0-4]|[HL!^+*%-]+)$/;
const BRACES = /^([*_]*)\{([^{}]*)\}/;
const MARKS = /\{[^{}]*\}|[*_]/g;
// In the order in which they are written. A label is of the first kind that fits.
const KINDS = { initial_tone: /^%./, accent: /none|\*/, boundary_tone: /[%-]/, break: /./ };

const kindOf = (label) => Object.keys(KINDS).find((kind) => KINDS[kind].test(label));

function labelsIn(braces) {
  const labels = braces.split(" ").filter(Boolean);
  return labels.length && labels.every((label) => LABEL.test(label)) ? labels : null;
}

/** The text as tokens with the gaps around them. The words of "1985" share one token. */
class Pieces {
  constructor(text, words) {
    const points = [...text];
    const cut = (start, end) => points.slice(start, end).join("");
    this.tokens = [];
    this.gaps = [];
    let reached = 0;
    this.tokenOf = words.map(({ span: [start, end], sentence }) => {
      if (start >= reached) {
        this.gaps.push(cut(reached, start));
        this.tokens.push({ text: cut(start, end), sentence });
        reached = end;
      }
      return this.tokens.length - 1;
    });
    this.gaps.push(cut(reached));
  }

  toString() {
    return this.gaps.map((gap, number) => gap + (this.tokens[number]?.text ?? "")).join("");
  }

  labels(token) {
    const labels = labelsIn(BRACES.exec(this.gaps[token + 1])?.[2] ?? "") ?? [];
    return Object.fromEntries(labels.map((label) => [kindOf(label), label]));
  }

  setLabels(token, changes) {
    const old = this.labels(token);
    const now = { ...old, ...changes };
    const inside = Object.keys(KINDS)
      .map((kind) => now[kind])
      .filter(Boolean)
      .join(" ");
    const braces = inside ? `{${inside}}` : "";
    const gap = this.gaps[token + 1];
    this.gaps[token + 1] = Object.keys(old).length
      ? gap.replace(BRACES, `$1${braces}`)
      : gap.replace(/^\**/, `$&${braces}`);
  }

  /** The first and last gap are shared with other sentences, whose marks stay. */
  dropEmphasis(first, last) {
    const plain = (gap) => gap.replace(MARKS, (mark) => (mark.length > 1 ? mark : ""));
    this.gaps[first] = this.gaps[first].replace(/[^\s}]*$/, plain);
    for (let gap = first + 1; gap <= last; gap++) this.gaps[gap] = plain(this.gaps[gap]);
    this.gaps[last + 1] = this.gaps[last + 1].replace(/^(\{[^{}]*\}|\S)*/, plain);
  }
}

/** Braces reach only the last word of a token. */
export function canMark(text, words, number) {
  const pieces = new Pieces(text, words);
  const token = pieces.tokenOf[number];
  return token !== pieces.tokenOf[number + 1];
}

export function markedLabels(text, words, number) {
  const pieces = new Pieces(text, words);
  return pieces.labels(pieces.tokenOf[number]);
}

/** A label that is null is left to the rules again. */
export function withLabels(text, words, number, changes) {
  const pieces = new Pieces(text, words);
  pieces.setLabels(pieces.tokenOf[number], changes);
  return String(pieces);
}

/** Takes the emphasis from the rest of the sentence, and any accent that was set after the word. */
export function withEmphasis(text, words, number) {
  const pieces = new Pieces(text, words);
  const token = pieces.tokenOf[number];
  const inSentence = ({ sentence }) => sentence === words[number].sentence;
  const last = pieces.tokens.findLastIndex(inSentence);
  pieces.dropEmphasis(pieces.tokens.findIndex(inSentence), last);
  for (let later = token; later <= last; later++) pieces.setLabels(later, { accent: null });
  pieces.tokens[token].text = `*${pieces.tokens[token].text}*`;
  return String(pieces);
}

export function withoutMarkup(text, words) {
  const pieces = new Pieces(text, words);
  if (!words.length) return text;
  const none = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, null]));
  pieces.tokens.forEach((_, token) => pieces.setLabels(token, none));
  pieces.dropEmphasis(0, pieces.tokens.length - 1);
  return String(pieces);
}
