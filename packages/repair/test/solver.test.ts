import { describeSolver } from '@lanebench/testing';
import { repair } from '../src/index.ts';

describeSolver(repair);
