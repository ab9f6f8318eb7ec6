/** A failure whose message is meant for the client. `errors` has a message for each field at fault. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.status = status;
    this.errors = errors;
  }

  get packet() {
    return { success: false, message: this.message, ...(this.errors && { errors: this.errors }) };
  }
}
