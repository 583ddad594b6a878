import type { Call, Condition, Expression, Fence, NumberLiteral, Operator, Relation } from './syntax.js';
import { widthOf } from './width.js';

/** Marks a place where a line may break. The TeX on each side of it is complete in itself. */
export const BREAK = '\\allowbreak ';

export interface Style {
  texOf: (name: string) => string;
  /** In em. Anything wider is written so that it can break. */
  width?: number;
}

export const RELATION_TEX: Record<Relation, string> = {
  '<': '<',
  '<=': '\\le',
  '=': '=',
  '!=': '\\ne',
  '>=': '\\ge',
  '>': '>',
};
const OPERATOR_TEX: Record<Operator, string> = {
  '+': '+',
  '-': '-',
  '/': '/',
  times: '\\times',
  beside: '\\,',
};
const FENCE_TEX: Record<Fence, [string, string]> = {
  round: ['(', ')'],
  square: ['[', ']'],
  curly: ['\\{', '\\}'],
  bars: ['|', '|'],
  floor: ['\\lfloor', '\\rfloor'],
  ceiling: ['\\lceil', '\\rceil'],
};

const TALL = /\\(?:frac|sqrt|sum)/;

/** `leading` says that nothing stands before the expression, so a negative number needs no brackets. */
export function toTex(node: Expression, style: Style, leading = true): string {
  const wide = style.width !== undefined && widthOf(node, style.texOf) > style.width;
  const inner = wide ? style : { texOf: style.texOf };
  const whole = (part: Expression): string => toTex(part, { texOf: style.texOf });
  const fenced = (fence: Fence, tex: string): string => {
    const [open, close] = FENCE_TEX[fence];
    if (wide) return `\\Big${open} ${tex} \\Big${close}`;
    return TALL.test(tex) ? `\\left${open} ${tex} \\right${close}` : `${open} ${tex} ${close}`;
  };
  switch (node.type) {
    case 'number':
      return isCompound(node) && !leading ? `( ${numberTex(node)} )` : numberTex(node);
    case 'text':
      return `\\text{${node.value}}`;
    case 'symbol':
      return style.texOf(node.name);
    case 'index':
      return node.name;
    case 'constant':
      return node.name === 'pi' ? '\\pi' : 'e';
    case 'negate':
      return `-${toTex(node.operand, inner, false)}`;
    case 'binary': {
      const gap = wide ? `${BREAK}{}` : '';
      return `${toTex(node.left, inner, leading)} ${gap}${OPERATOR_TEX[node.operator]} ${toTex(node.right, inner, false)}`;
    }
    case 'fraction': {
      if (!wide) return `\\frac{${fullSize(whole(node.top))}}{${fullSize(whole(node.bottom))}}`;
      const [top, bottom] = [node.top, node.bottom].map((part) => fenced('square', toTex(part, inner)));
      const quotient = `${top} ${BREAK}\\Big/ ${bottom}`;
      return leading ? quotient : fenced('curly', quotient);
    }
    case 'power': {
      const base = toTex(node.base, inner, false);
      const safe = base.includes('^') && node.base.type === 'symbol' ? `( ${base} )` : base;
      return `${wide && node.base.type === 'root' ? fenced('round', safe) : safe}^{${whole(node.exponent)}}`;
    }
    case 'root':
      if (wide)
        return `${fenced('square', toTex(node.radicand, inner))}^{1/${node.degree ? whole(node.degree) : 2}}`;
      return `\\sqrt${node.degree ? `[${whole(node.degree)}]` : ''}{${whole(node.radicand)}}`;
    case 'group':
      return fenced(node.fence, toTex(node.inner, inner));
    case 'call':
      return `${functionTex(node)}${node.power ? `^{${whole(node.power)}}` : ''} ${toTex(node.argument, inner, false)}`;
    case 'extreme': {
      const options = node.options.map((option) => toTex(option, inner));
      return `\\${node.name}${fenced('round', options.join(wide ? `,\\; ${BREAK}` : ',\\; '))}`;
    }
    case 'sum': {
      const limits = node.limits ? `=${whole(node.limits[0])}}^{${whole(node.limits[1])}` : '';
      return `\\sum_{${node.index}${limits}} ${toTex(node.term, inner, false)}`;
    }
    case 'cases':
      throw new TypeError('Cases are printed a branch at a time.');
  }
}

export function conditionToTex(node: Condition, style: Style): string {
  const gap = style.width === undefined ? '' : BREAK;
  switch (node.type) {
    case 'compare':
      return node.rest.reduce(
        (tex, { relation, operand }) => `${tex} ${RELATION_TEX[relation]} ${toTex(operand, style)}`,
        toTex(node.first, style),
      );
    case 'among':
      return `${toTex(node.subject, style)} \\in \\{ ${node.options.map((option) => toTex(option, style)).join(`,\\, ${gap}`)} \\}`;
    default:
      return node.parts
        .map((part) => conditionToTex(part, style))
        .join(` \\;\\text{${node.type === 'all' ? 'and' : 'or'}}\\; ${gap}`);
  }
}

/** A fraction inside a fraction keeps the size of its numbers. */
function fullSize(tex: string): string {
  return tex.includes('\\frac') ? `\\displaystyle ${tex}` : tex;
}

function isCompound({ text }: NumberLiteral): boolean {
  return text.startsWith('-') || text.includes('e');
}

function numberTex({ text, degrees }: NumberLiteral): string {
  const [mantissa = '', exponent] = text.split('e');
  const tex = exponent ? `${mantissa} \\times 10^{${Number(exponent)}}` : mantissa;
  return degrees ? `${tex}{}^{\\circ}` : tex;
}

function functionTex({ name }: Call): string {
  if (name === 'gamma') return '\\Gamma';
  return name === 'log10' ? '\\log_{10}' : `\\${name}`;
}
