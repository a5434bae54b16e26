export * as Select from '../components/Select/Select.tsx';
