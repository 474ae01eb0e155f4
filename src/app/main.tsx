import { createRoot } from 'react-dom/client';
import { studio } from '../state/page';
import { Boundary } from '../ui/Boundary';
import { App } from './App';
import { startGuide } from './guide/Guide';
import { keepFocus } from './keepFocus';
import { listenForShortcuts } from './shortcuts';
import { startUp } from './startUp';
import { startTheme } from './theme';
import './styles.css';

studio.start();
startTheme();
startGuide();
listenForShortcuts();
keepFocus();
void startUp();

createRoot(document.getElementById('studio') ?? document.body).render(
  <Boundary name="The studio">
    <App />
  </Boundary>,
);
