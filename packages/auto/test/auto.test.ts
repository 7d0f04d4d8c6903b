import { describeSolver } from '@lanebench/testing';
import { auto } from '../src/index.ts';

describeSolver(auto, { exact: true, options: { maxWork: 200_000 } });
