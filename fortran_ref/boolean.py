"""Whether one document satisfies a Boolean request that is given in postfix order."""


def satisfies(request: list[str], words: set[str]) -> bool:
    stack: list[bool] = []
    for step in request:
        if step == "NOT":
            stack.append(not stack.pop())
        elif step in ("AND", "OR"):
            right, left = stack.pop(), stack.pop()
            stack.append(left and right if step == "AND" else left or right)
        else:
            stack.append(step in words)
    return stack[0]
