import { EditorView } from '@codemirror/view';

const GREEK = `alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ
  lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω
  Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`;

const SIGNS = `to → dagger † subseteq ⊆ supseteq ⊇ exists ∃ implies ⇒ iff ⇔ and ∧ cdot · inv ⁻¹`;

/** What a backslash and a name turn into. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  [...`${SIGNS} ${GREEK}`.matchAll(/(\w+) (\S+)/g)].map(([, name, symbol]) => [name, symbol]),
);

/** Replaces `\alpha` by α as soon as something other than a letter is typed after it. */
export const symbolInput = EditorView.inputHandler.of((view, from, to, text) => {
  if (!/^\P{L}$/u.test(text)) return false;
  const before = view.state.sliceDoc(view.state.doc.lineAt(from).from, from);
  const [command, name] = /\\([A-Za-z]+)$/.exec(before) ?? [];
  const symbol = name && SYMBOLS.get(name);
  if (!command || !symbol) return false;
  const start = from - command.length;
  const insert = symbol + text;
  view.dispatch({
    changes: { from: start, to, insert },
    selection: { anchor: start + insert.length },
    userEvent: 'input.type',
  });
  return true;
});
