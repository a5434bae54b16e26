import { list } from './list.js';
import './plain.css';

export default {
  Provider: ({ children }) => <div className="page">{children}</div>,
  rows: (count) =>
    list(count, (index) => (
      <div key={index} className="row">
        <div className="cell">
          <span className="label">{`Row ${index}`}</span>
        </div>
        <button className="action">Edit</button>
      </div>
    )),
};
