import './generated/base.css.ts';
import './generated/colors.ts';
import './Theme.css.ts';
