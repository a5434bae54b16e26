'use server';

export interface SignUpState {
  errors?: Record<string, string>;
  welcome?: string;
}

export async function signUp(_previous: SignUpState, data: FormData): Promise<SignUpState> {
  const name = data.get('username');
  if (typeof name !== 'string' || name === 'admin') return { errors: { username: 'That name is taken.' } };
  return { welcome: `Welcome, ${name}.` };
}
