import { createConnection } from 'vscode-languageserver/node';
import { tuneForEditing } from '../workspace/engine';
import { serve } from './server';

tuneForEditing();

// The library picks the transport from the arguments, such as `--stdio`.
serve(createConnection());
