/**
 * Formulas are set as ragged paragraphs of inline mathematics, which TeX breaks by itself, as it
 * does not in `align`. `\step{sign}{formula}{note}` puts its note flush right on the last line.
 */
export const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,amsthm,graphicx,tikz-cd}

\theoremstyle{definition}
\newtheorem{theorem}{Theorem}
\newtheorem{claim}[theorem]{Claim}
\newtheorem{question}[theorem]{Question}
\newtheorem{computation}[theorem]{Computation}

\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex plus 0.3ex}
\setlength{\emergencystretch}{3em}
\setlength{\lineskip}{2pt}
\setlength{\lineskiplimit}{2pt}
\raggedright
\raggedbottom

\newcommand{\faintdots}{\leaders\hbox to 0.9em{\hss\textcolor{black!30}{.}\hss}\hfill}
\newcommand{\stepnote}[1]{\ifx\relax#1\relax\else
  \nobreak\hfil\penalty50\hskip0pt\null\nobreak\quad\faintdots\enspace{\small #1}\fi}
\newcommand{\step}[3]{\par{\parskip=0.4ex \leftskip=6em \binoppenalty=100 \relpenalty=50
  \def\allowbreak{\penalty500 }\noindent\hskip-2.5em\llap{#1\enspace}$#2$\stepnote{#3}\par}}
\newsavebox{\quiverbox}
\newenvironment{fitted}{\begin{lrbox}{\quiverbox}}{\end{lrbox}\begin{center}%
  \ifdim\wd\quiverbox>\linewidth\sbox{\quiverbox}{\resizebox{\linewidth}{!}{\usebox{\quiverbox}}}\fi
  \ifdim\dimexpr\ht\quiverbox+\dp\quiverbox>0.7\textheight
    \resizebox*{!}{0.7\textheight}{\usebox{\quiverbox}}\else\usebox{\quiverbox}\fi\end{center}}`;

/** TeX holds a paragraph in memory at once, so a formula is cut after about this many characters. */
const LONGEST_PARAGRAPH = 8000;
const LINE_WIDTH = 100;

/** Cuts a sum before signs that stand outside all braces. */
function pieces(latex: string): string[] {
  const found: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of latex.matchAll(/\\left\b|\\right\b|\\.|[{}]| [-+] /g)) {
    if (token === '{' || token === '\\left') depth++;
    if (token === '}' || token === '\\right') depth--;
    if (token.startsWith(' ') && depth === 0 && index - start > LONGEST_PARAGRAPH) {
      found.push(latex.slice(start, index));
      start = index;
    }
  }
  return [...found, latex.slice(start)];
}

/** A formula on lines of its own, with text in the margin before it and a note after it. */
export function step(latex: string, { sign = '', note = '' } = {}): string {
  const parts = pieces(latex);
  const lines = parts.map((part, i) => {
    const [before, after] = [i === 0 ? sign : '', i === parts.length - 1 ? note : ''];
    return `\\step{${before}}{${i === 0 ? '' : '{}'}${part}}{${after}}`;
  });
  return lines.join('\n');
}

/** Breaks long lines at spaces: TeX reads a line into a buffer of fixed size. */
export function wrapLines(latex: string): string {
  const long = new RegExp(`(.{${LINE_WIDTH}}\\S*) +(?=\\S)`, 'y');
  const wrap = (line: string): string => {
    const lines: string[] = [];
    long.lastIndex = 0;
    let rest = 0;
    for (let match = long.exec(line); match; match = long.exec(line)) {
      lines.push(match[1]);
      rest = long.lastIndex;
    }
    return [...lines, line.slice(rest)].join('\n  ');
  };
  return latex.split('\n').map(wrap).join('\n');
}
