// Installs the fallback browser if there is no other, so that the suites do not each do so at once.
import { findChrome } from './find-browser.js';

findChrome();
