import './generated/themes.ts';
import './Theme.css.ts';
