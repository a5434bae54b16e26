import * as dozen from 'dozen-ui';
import 'dozen-ui/styles.css';
import { list } from './list.js';
import { scenesOf } from './themes-api.jsx';

const { Combobox, Form } = dozen;

export default {
  ...scenesOf(dozen),
  form: (count) => (
    <Form.Root validateOn="change">
      {list(count, (index) => (
        <Form.Field key={index} name={`field${index}`}>
          <Form.Label>{`Field ${index}`}</Form.Label>
          <Form.Control required minLength={3} />
          <Form.Message />
        </Form.Field>
      ))}
    </Form.Root>
  ),
  combobox: (count) => (
    <Combobox
      aria-label="Item"
      items={list(count, (index) => ({ value: `${index}`, label: `Item ${index}` }))}
    />
  ),
};
