import { useState } from 'react';
import 'mullion/button';
import 'mullion/text-field';

export function Signup() {
  const [code, setCode] = useState('');
  const [sent, setSent] = useState('');
  return (
    <>
      <form id="signup" action={(data) => setSent(JSON.stringify([...data]))} />
      <mu-text-field
        form="signup"
        name="code"
        label="Code"
        value={code}
        onInput={({ currentTarget }) => setCode(currentTarget.value?.toUpperCase() ?? '')}
      />
      <mu-button form="signup" type="submit">
        Send
      </mu-button>
      <output id="sent">{sent}</output>
    </>
  );
}
