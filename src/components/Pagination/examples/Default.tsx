'use client';

import { Pagination } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [page, setPage] = useState(8);
  return <Pagination count={24} page={page} onPageChange={setPage} />;
}
