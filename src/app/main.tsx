import { createRoot } from 'react-dom/client';
import { followWorkspace } from '../state/followWorkspace';
import { warmUpQuickAnswers } from '../state/quickAnswers';
import { startTheme } from '../state/theme';
import { Boundary } from '../ui/Boundary';
import { watchFirstPlan } from './afterFirstPlan';
import { App } from './App';
import { listenForShortcuts } from './shortcuts';
import { startUp } from './startUp';
import './styles.css';

startTheme();
followWorkspace();
listenForShortcuts();
watchFirstPlan();
warmUpQuickAnswers();
void startUp();

createRoot(document.getElementById('studio') ?? document.body).render(
  <Boundary name="The studio">
    <App />
  </Boundary>,
);
