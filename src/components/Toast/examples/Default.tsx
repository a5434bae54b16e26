'use client';

import { Button, Flex, toast, Toaster } from 'dozen-ui';

function archive() {
  toast('Task archived', { action: { label: 'Undo', onClick: () => toast.success('Task restored') } });
}

function upload() {
  // Stands in for a request.
  const request = new Promise((resolve) => setTimeout(resolve, 1500));
  void toast.promise(request, { loading: 'Uploading 3 files', success: '3 files uploaded' });
}

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3">
      <Button variant="soft" onClick={archive}>
        Archive
      </Button>
      <Button variant="soft" onClick={upload}>
        Upload
      </Button>
      <Toaster />
    </Flex>
  );
}
