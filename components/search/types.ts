export interface Hit {
  title: string;
  kind: string;
  detail: string;
  href: string;
}
