export function Logo({ className = "size-6" }: { className?: string }) {
  return (
    <svg aria-hidden="true" viewBox="0 0 24 24" className={className}>
      <rect width="24" height="24" rx="6" className="fill-accent-solid" />
      <path
        d="M9 5v7.5M9 17.5V19M15 5v1.5M15 11.5V19M5 9h1.5M11.5 9H19M5 15h7.5M17.5 15H19"
        stroke="#fff"
        strokeWidth="2"
        strokeLinecap="round"
      />
    </svg>
  );
}
