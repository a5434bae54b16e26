export default { plugins: { 'dozen-ui/postcss': {} } };
