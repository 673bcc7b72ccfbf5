import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { AnimationView } from './animation/animation-view.js';
import { CapacitorView } from './capacitor/capacitor-view.js';
import { CheckView } from './check/check-view.js';
import { GoalsView } from './goals/goals-view.js';
import { RelicsView } from './relics/relics-view.js';

const VIEWS = [
  {
    id: 'check',
    name: 'Check',
    question: 'What would the game crash on, or ignore?',
    View: CheckView,
  },
  {
    id: 'animation',
    name: 'Animation',
    question: 'How will GeckoLib play this?',
    View: AnimationView,
  },
  { id: 'relics', name: 'Relics', question: 'What are the odds of that relic?', View: RelicsView },
  {
    id: 'capacitor',
    name: 'Capacitor',
    question: 'What does this capacitor do in a machine?',
    View: CapacitorView,
  },
  { id: 'goals', name: 'Goals', question: 'Why does my goal not run?', View: GoalsView },
];

const viewInAddress = (): string =>
  VIEWS.find(({ id }) => location.hash === `#${id}`)?.id ?? 'check';

export function App(): JSX.Element {
  // The last is on show. The others stay mounted, and so keep what the user loaded.
  const [visited, setVisited] = useState([viewInAddress()]);
  const current = visited.at(-1);
  useEffect(() => {
    function onChange(): void {
      const id = viewInAddress();
      setVisited((ids) => [...ids.filter((each) => each !== id), id]);
    }
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  return (
    <>
      <header class="top">
        <span class="brand">modspec</span>
        <nav aria-label="Views">
          {VIEWS.map(({ id, name }) => (
            <a key={id} href={`#${id}`} aria-current={id === current ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main>
        {VIEWS.filter(({ id }) => visited.includes(id)).map(({ id, name, question, View }) => (
          <section key={id} hidden={id !== current} aria-label={name}>
            <h1>{question}</h1>
            <View isShown={id === current} />
          </section>
        ))}
      </main>
      <footer>Everything runs in this page. Your files stay on your computer.</footer>
    </>
  );
}

function ThemeButton(): JSX.Element {
  const [isDark, setDark] = useState(matchMedia('(prefers-color-scheme: dark)').matches);
  function toggle(): void {
    document.documentElement.dataset['theme'] = isDark ? 'light' : 'dark';
    setDark(!isDark);
  }
  return (
    <button class="theme" onClick={toggle}>
      {isDark ? 'Light' : 'Dark'} theme
    </button>
  );
}
