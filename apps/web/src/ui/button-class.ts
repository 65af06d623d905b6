const VARIANTS = {
  primary: "bg-accent-solid text-on-solid shadow-xs hover:brightness-110",
  danger: "bg-bad-solid text-on-solid shadow-xs hover:brightness-110",
  plain: "border border-edge bg-raised shadow-xs hover:bg-fill",
  quiet: "text-muted hover:bg-fill hover:text-ink",
};

const SIZES = {
  normal: "h-8 px-3 text-sm pointer-coarse:h-10",
  small: "h-7 px-2.5 text-xs pointer-coarse:h-9",
  icon: "h-7 min-w-7 px-1.5 text-sm pointer-coarse:h-9 pointer-coarse:min-w-9",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

export function buttonClass(
  variant: ButtonLook["variant"] = "plain",
  size: ButtonLook["size"] = "normal",
): string {
  return `relative inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium aria-disabled:opacity-60 [&>svg]:size-4 ${VARIANTS[variant]} ${SIZES[size]}`;
}
