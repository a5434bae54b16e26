export const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
