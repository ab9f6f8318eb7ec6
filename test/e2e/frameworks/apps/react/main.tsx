import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'mullion/react';
import { Board } from './board.js';
import { Signup } from './signup.js';
import { Towns } from './towns.js';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Towns />
    <Signup />
    <Board />
  </StrictMode>,
);
